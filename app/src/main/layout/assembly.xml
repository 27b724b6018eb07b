<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>layout</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/layout/holopage</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/layout/share-classes</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/layout/jvm.options</source>
    </file>
  </files>
  <dependencySets>
    <!-- The host's class path. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>org.holopage:holopage-app</include>
        <include>org.holopage:holopage-api</include>
        <include>org.holopage:holopage-pipeline</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.holopage:*</exclude>
        <exclude>org.osgi:*</exclude>
        <exclude>org.apache.felix:org.apache.felix.scr</exclude>
      </excludes>
    </dependencySet>
    <!-- What the container installs. -->
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <includes>
        <include>org.holopage:*</include>
        <include>org.osgi:org.osgi.*</include>
        <include>org.apache.felix:org.apache.felix.scr</include>
        <include>org.apache.commons:commons-math3</include>
      </includes>
      <excludes>
        <exclude>org.holopage:holopage-app</exclude>
        <exclude>org.holopage:holopage-api</exclude>
        <exclude>org.holopage:holopage-pipeline</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
