<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>installation</id>
  <formats><format>dir</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors><componentDescriptor>content.xml</componentDescriptor></componentDescriptors>
  <files>
    <!-- Tells the checkout's launcher which sources this build has seen. -->
    <file>
      <source>src/dist/build-start</source>
      <destName>.build-start</destName>
      <filtered>true</filtered>
    </file>
  </files>
</assembly>
