<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tercet</groupId>
    <artifactId>toolchain-core</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>isa</artifactId>
  <description>The instruction table, encoder, decoder and derivatives.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tercet</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
