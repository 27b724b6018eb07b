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
  <artifactId>holopage-vhm</artifactId>
  <description>Volume holographic page models</description>

  <dependencies>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-memoryless</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-readout</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- This bundle once exported the page reader, and plugins that require it still get the reader that way. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- bnd would leave out the import, and with it the range of versions. -->
          <bnd>
            Require-Bundle: holopage-readout;visibility:=reexport
            Import-Package: org.holopage.vhm.readout;version="[1.0,2)", !org.jspecify.*, *
          </bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
