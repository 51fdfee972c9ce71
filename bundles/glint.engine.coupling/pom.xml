<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>glint</groupId>
    <artifactId>glint</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>glint.engine.coupling</artifactId>
  <description>Mutual coupling between columns, fitted to full-wave runs</description>
  <dependencies>
    <dependency>
      <groupId>glint</groupId>
      <artifactId>glint.workflow</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>glint</groupId>
      <artifactId>glint.element.stubpatch</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
