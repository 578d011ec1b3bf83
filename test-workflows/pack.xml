<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the workflow in the base directory. A .knwf is a zip archive with the workflow's folder at its root. -->
<project default="pack">
  <target name="pack">
    <basename property="name" file="${basedir}"/>
    <zip destfile="${archives}/${name}.knwf">
      <zipfileset dir="${basedir}" prefix="${name}" excludes=".knimeLock"/>
    </zip>
  </target>
</project>
