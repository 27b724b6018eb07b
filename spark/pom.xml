<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.holopage</groupId>
    <artifactId>holopage</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>holopage-spark</artifactId>
  <description>Runs the engine's batches on Apache Spark</description>

  <properties>
    <layout>${project.build.directory}/holopage</layout>
  </properties>

  <!-- Holopage's libraries are left out, so that their versions do not displace Spark's. -->
  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.2.1</version>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-app</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.holopage</groupId>
      <artifactId>holopage-testbed</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- Lays out target/holopage: the app's layout, with this module and Spark's jars in spark/. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.holopage.spark.Driver</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>spark-jars</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.holopage</excludeGroupIds>
              <outputDirectory>${layout}/spark/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>lay-out</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <sync todir="${layout}" overwrite="true">
                  <fileset dir="${holopage.root}/app/target/holopage" excludes="VERSION shared-classes/**"/>
                  <preserveintarget includes="spark/**"/>
                </sync>
                <chmod dir="${layout}" includes="holopage share-classes" perm="755"/>
                <copy file="${project.build.directory}/${project.build.finalName}.jar"
                    tofile="${layout}/spark/holopage-spark.jar" overwrite="true"/>
                <copy file="src/main/layout/driver.options" todir="${layout}/spark" overwrite="true"/>
                <echo file="${layout}/VERSION" message="${project.version}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The tests start the launcher, so they come after the layout. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
