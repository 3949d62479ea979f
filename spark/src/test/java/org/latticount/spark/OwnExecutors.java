package org.latticount.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster manager that leaves it to the test to start executors. Spark's own master and workers
 * would each open a web UI.
 */
public final class OwnExecutors implements ExternalClusterManager {
  static final String MASTER = "own-executors";

  @Override
  public boolean canCreate(String master) {
    return master.equals(MASTER);
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend((TaskSchedulerImpl) scheduler, context.env().rpcEnv());
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }

  /** Starts an executor process of one core. */
  static Process start(SparkContext context, String id, Path folder) throws IOException {
    String driver =
        "spark://CoarseGrainedScheduler@127.0.0.1:" + context.conf().get("spark.driver.port");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@jvm.options",
            "-Xmx1g",
            "-XX:TieredStopAtLevel=1",
            "-Dlog4j2.configurationFile=log4j2.properties",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            "org.apache.spark.executor.CoarseGrainedExecutorBackend",
            "--driver-url",
            driver,
            "--executor-id",
            id,
            "--bind-address",
            "127.0.0.1",
            "--hostname",
            "127.0.0.1",
            "--cores",
            "1",
            "--app-id",
            context.applicationId());
    return builder
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(id + ".log").toFile())
        .start();
  }
}
