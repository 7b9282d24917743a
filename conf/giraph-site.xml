<?xml version="1.0" encoding="UTF-8"?>
<!-- What every girank job needs from Giraph, embedded or on a cluster.
     The driver reads this file; give it to GiraphRunner with -conf. -->
<configuration>

  <!-- Checks the job on submission, and installs the workarounds in io.girank.giraph. -->
  <property><name>giraph.jobObserverClass</name><value>io.girank.giraph.JobPreparer</value></property>

  <!-- Giraph fails if this Hadoop 1 key is unset. Any value but "local" means a cluster. -->
  <property><name>mapred.job.tracker</name><value>yarn</value></property>

  <!-- Otherwise there is one counter per superstep, and Hadoop caps their number. -->
  <property><name>giraph.useSuperstepCounters</name><value>false</value></property>

  <!-- Lets a message be stored as bytes, without being parsed to find its end. -->
  <property><name>giraph.useMessageSizeEncoding</name><value>true</value></property>
</configuration>
