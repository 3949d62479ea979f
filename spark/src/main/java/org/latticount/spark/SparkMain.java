package org.latticount.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.latticount.cli.Console;
import org.latticount.cli.Main;

/** The command line, with its long sums on Spark: under {@code spark-submit}, or in local mode. */
public final class SparkMain {
  private @Nullable JavaSparkContext context;

  private SparkMain() {}

  /** Takes the arguments of {@code latticount}. */
  public static void main(String[] arguments) {
    SparkMain application = new SparkMain();
    if (System.getProperty("spark.master") != null) {
      // A cluster's manager counts an application without a context as failed.
      application.context();
    }
    int code = Main.runOn(new SparkCluster(application::context), Console.system(), arguments);
    application.stop();
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Keeps Spark to this machine's loopback address, without a web UI. */
  static SparkConf onLoopback(SparkConf conf) {
    return conf.set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.ui.enabled", "false");
  }

  private synchronized JavaSparkContext context() {
    if (context == null) {
      SparkConf conf =
          new SparkConf()
              .setIfMissing("spark.app.name", "latticount")
              .setIfMissing("spark.ui.showConsoleProgress", "false");
      context =
          new JavaSparkContext(
              conf.contains("spark.master") ? conf : onLoopback(conf).setMaster("local[*]"));
    }
    return context;
  }

  private synchronized void stop() {
    if (context != null) {
      context.stop();
    }
  }
}
