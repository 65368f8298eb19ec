<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tripwave</groupId>
    <artifactId>tripwave</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tripwave-sim</artifactId>
  <description>Verilator and Icarus as links and as test benches.</description>

  <dependencies>
    <dependency>
      <groupId>tripwave</groupId>
      <artifactId>tripwave-rtl-gen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tripwave</groupId>
      <artifactId>tripwave-host-driver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
