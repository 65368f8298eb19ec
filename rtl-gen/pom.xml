<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tripwave</groupId>
    <artifactId>tripwave</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tripwave-rtl-gen</artifactId>
  <description>The hardware language, the cores, the shell, board tops and the synthesis flow.</description>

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
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- A release has no checkout, so the pin files travel in the jar. -->
      <resource>
        <directory>../constraints</directory>
        <targetPath>constraints</targetPath>
      </resource>
    </resources>
  </build>
</project>
