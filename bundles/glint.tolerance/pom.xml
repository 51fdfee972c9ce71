<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>glint</groupId>
    <artifactId>glint</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>glint.tolerance</artifactId>
  <description>Yield, robust design and limits on steps</description>
  <dependencies>
    <dependency>
      <groupId>glint</groupId>
      <artifactId>glint.workflow</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>glint</groupId>
      <artifactId>glint.cell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
