<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.lifetest</groupId>
    <artifactId>lifetest-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lifetest-estimation</artifactId>
  <description>The objective that every estimator sees, the search for its maximum, and the intervals around that.</description>

  <properties>
    <exports.nothing>false</exports.nothing>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-catalog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-plans</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-likelihood</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-laws</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-expressions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-core-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
  </dependencies>
</project>
