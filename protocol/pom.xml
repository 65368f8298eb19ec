<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tripwave</groupId>
    <artifactId>tripwave</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tripwave-protocol</artifactId>
  <description>Frames and register maps, declared once for both ends of the wire.</description>
</project>
