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
  <artifactId>holopage-storage</artifactId>
  <description>Files as page images, and back</description>

  <dependencies>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-ldpc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-readout</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-memoryless</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Goes inside this bundle, below. As bundles of their own, its jars would need a service loader mediator. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- The library's viewers and its reader of Photoshop layers are never called. -->
          <bnd>
            -conditionalpackage: com.twelvemonkeys.*
            Import-Package: !com.twelvemonkeys.*, !javax.swing.*, !org.jspecify.*, *
          </bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
