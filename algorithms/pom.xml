<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flange</groupId>
    <artifactId>flange-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>algorithms</artifactId>
  <description>Elimination, the sweep, and what is built from them</description>
  <dependencies>
    <dependency>
      <groupId>org.flange</groupId>
      <artifactId>presentation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.flange</groupId>
          <artifactId>field-impl</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
