package io.girank.program;

import com.google.common.collect.MapMaker;
import io.girank.engine.BadInputException;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;

/** Finds a program's class by its name. Not part of the API. */
public final class ProgramClasses {
  /** Has a meaning in this JVM only. */
  public static final String LOADER_KEY = "girank.internal.program-loader";

  /** Hadoop's local runner hands a task its configuration as a file, without the class loader. */
  private static final Map<String, ClassLoader> LOADERS = new MapMaker().weakValues().makeMap();

  private ProgramClasses() {}

  /** Lets those of a job's tasks that run in this JVM find a class, for as long as it is in use. */
  public static void share(Configuration job, Class<? extends VertexProgram> type) {
    String key = UUID.randomUUID().toString();
    LOADERS.put(key, type.getClassLoader());
    job.set(LOADER_KEY, key);
  }

  static Class<? extends VertexProgram> load(Configuration conf, String name) {
    return load(LOADERS.getOrDefault(conf.get(LOADER_KEY, ""), conf.getClassLoader()), name);
  }

  /** Refuses a name that is not a vertex program's. */
  public static Class<? extends VertexProgram> load(ClassLoader loader, String name) {
    try {
      return Class.forName(name, false, loader).asSubclass(VertexProgram.class);
    } catch (ClassNotFoundException e) {
      throw new BadInputException(
          "There is no class "
              + name
              + "; give its full name, and its jar with --jar, or to GiraphRunner with -libjars.");
    } catch (ClassCastException e) {
      throw new BadInputException(name + " does not extend " + VertexProgram.class.getName() + ".");
    } catch (LinkageError e) {
      throw new BadInputException(name + " cannot be loaded: " + e + ".");
    }
  }
}
