<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.lifetest</groupId>
    <artifactId>lifetest-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lifetest-numerics-vector</artifactId>
  <description>Exponentials and logarithms of arrays by the Vector API.</description>

  <properties>
    <!-- javac cannot combine a release with an incubating module, and always warns of one. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <warnings.fail>false</warnings.fail>
    <argLine>--add-modules jdk.incubator.vector</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
