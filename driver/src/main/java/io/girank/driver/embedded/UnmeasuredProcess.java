package io.girank.driver.embedded;

import org.apache.hadoop.yarn.util.ResourceCalculatorProcessTree;

/** Tells Hadoop nothing of a task's memory and time. Public only so that Hadoop can create it. */
public final class UnmeasuredProcess extends ResourceCalculatorProcessTree {
  public UnmeasuredProcess(String processId) {
    super(processId);
  }

  @Override
  public void updateProcessTree() {}

  @Override
  public String getProcessTreeDump() {
    return "";
  }

  @Override
  public boolean checkPidPgrpidForMatch() {
    return true;
  }
}
