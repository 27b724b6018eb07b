<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.holopage</groupId>
    <artifactId>holopage</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>holopage-ldpc</artifactId>
  <description>LDPC codes: matrix files, constructions, encoders and the ldpc scheme</description>

  <dependencies>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Goes inside this bundle, below, as it is no bundle itself. -->
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- The library needs sun.nio.ch only to free buffers on Java 8. -->
          <bnd>
            -conditionalpackage: us.hebi.*
            Import-Package: !us.hebi.*, !sun.nio.ch, !org.jspecify.*, *
          </bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
