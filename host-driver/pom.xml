<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tripwave</groupId>
    <artifactId>tripwave</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tripwave-host-driver</artifactId>
  <description>Links to a board and the device API above them.</description>

  <dependencies>
    <dependency>
      <groupId>tripwave</groupId>
      <artifactId>tripwave-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tripwave</groupId>
      <artifactId>tripwave-golden-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
  </dependencies>
</project>
