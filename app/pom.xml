<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.holopage</groupId>
    <artifactId>holopage</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>holopage-app</artifactId>
  <description>The host: container, study file, engine, results, report and command line</description>

  <properties>
    <layout>${project.build.directory}/holopage</layout>
  </properties>

  <dependencies>
    <!-- The bundles to ship, one line each. -->
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-memoryless</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-readout</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-vhm</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-decoders</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-ldpc</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-ensembles</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-estimation</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-guessing</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-puncturing</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-uep</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-interleavers</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-modulation</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-storage</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-reed-solomon</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>

    <!-- What bundles need of their container. -->
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.12</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version><scope>runtime</scope></dependency>

    <!-- The host's class path. -->
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.holopage</groupId><artifactId>holopage-pipeline</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><version>7.0.5</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.15.0</version></dependency>
    <dependency><groupId>org.snakeyaml</groupId><artifactId>snakeyaml-engine</artifactId><version>3.2</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>me.tongfei</groupId><artifactId>progressbar</artifactId><version>0.10.2</version>
      <exclusions><exclusion><groupId>org.jline</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>ch.qos.logback</groupId><artifactId>logback-classic</artifactId><version>1.6.8</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-jdk-platform-logging</artifactId><version>2.0.20</version><scope>runtime</scope></dependency>
    <!-- XChart's own writers of vector files are left out: one is under the LGPL, and Batik writes the SVG. -->
    <dependency><groupId>org.knowm.xchart</groupId><artifactId>xchart</artifactId><version>3.8.8</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.20</version></dependency>
    <dependency><groupId>org.webjars.npm</groupId><artifactId>echarts</artifactId><version>5.3.1</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- Inside holopage-ldpc and holopage-storage. They are named here for the list of licences. -->
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <!-- Lays out target/holopage afresh: the jars, and last of all VERSION, whose time tells the launcher how old they are. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-old-layout</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${layout}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>lay-out</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/layout/assembly.xml</descriptor>
              </descriptors>
              <finalName>holopage</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>stamp</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <manifestclasspath property="libraries" jarfile="${layout}/holopage.jar">
                  <classpath>
                    <sort><fileset dir="${layout}/lib"/></sort>
                  </classpath>
                </manifestclasspath>
                <jar destfile="${layout}/holopage.jar" modificationtime="${project.build.outputTimestamp}">
                  <manifest>
                    <attribute name="Main-Class" value="org.holopage.app.cli.JarStart"/>
                    <attribute name="Class-Path" value="${libraries}"/>
                  </manifest>
                </jar>
                <exec executable="${layout}/share-classes" osfamily="unix" failifexecutionfails="false">
                  <env key="JAVA_HOME" value="${java.home}"/>
                </exec>
                <echo file="${layout}/VERSION" message="${project.version}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Packs the layout, with the manual, licences and shell completion, as target/holopage-VERSION.tar.gz and .zip. -->
    <profile>
      <id>archive</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>2.7.1</version>
            <executions>
              <execution>
                <id>list-licences</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <excludedGroups>org.holopage</excludedGroups>
                  <excludedArtifacts>osgi\.annotation|component\.annotations</excludedArtifacts>
                  <excludedScopes>test</excludedScopes>
                  <failOnMissing>true</failOnMissing>
                  <force>true</force>
                  <fileTemplate>${project.basedir}/src/main/layout/third-party.ftl</fileTemplate>
                  <outputDirectory>${project.build.directory}/licences</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>pack</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <property name="top" value="holopage-${project.version}"/>
                    <java classname="org.holopage.app.cli.Holopage" classpath="${layout}/holopage.jar" fork="true"
                        failonerror="true" output="${layout}/completion.bash" logError="true">
                      <arg value="completion"/>
                    </java>
                    <concat destfile="${layout}/THIRD-PARTY.txt" encoding="UTF-8" outputencoding="UTF-8" fixlastline="true">
                      <file file="${project.build.directory}/licences/THIRD-PARTY.txt"/>
                      <restrict>
                        <archives>
                          <zips><sort><fileset dir="${layout}" includes="lib/*.jar bundles/*.jar"/></sort></zips>
                        </archives>
                        <type type="file"/>
                        <name regex="(?i)(^|/)[^/]*(licen[cs]e|notice)(?![^/]*\.class$)[^/]*$"/>
                      </restrict>
                    </concat>
                    <tar destfile="${project.build.directory}/${top}.tar.gz" compression="gzip" longfile="posix">
                      <tarfileset dir="${layout}" prefix="${top}" includes="holopage share-classes" filemode="755"/>
                      <tarfileset dir="${layout}" prefix="${top}" excludes="holopage share-classes shared-classes/**"/>
                      <tarfileset dir="${holopage.root}" prefix="${top}" includes="README.md LICENSE* docs/**"/>
                    </tar>
                    <zip destfile="${project.build.directory}/${top}.zip">
                      <zipfileset dir="${layout}" prefix="${top}" includes="holopage share-classes" filemode="755"/>
                      <zipfileset dir="${layout}" prefix="${top}" excludes="holopage share-classes shared-classes/**"/>
                      <zipfileset dir="${holopage.root}" prefix="${top}" includes="README.md LICENSE* docs/**"/>
                    </zip>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
