<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tripwave</groupId>
    <artifactId>tripwave</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tripwave-analysis</artifactId>
  <description>What the analysis commands do, as a library.</description>

  <dependencies>
    <dependency>
      <groupId>tripwave</groupId>
      <artifactId>tripwave-signal-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tripwave</groupId>
      <artifactId>tripwave-golden-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only a simulator or a board needs it. -->
    <dependency>
      <groupId>tripwave</groupId>
      <artifactId>tripwave-sim</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
