package example;

import org.latticount.Sets;

/** Prints in how many ways coins of 1, 5 and 10 make 1000. */
public final class Change {
  private Change() {}

  public static void main(String[] arguments) {
    System.out.println(Sets.parse("x, y, z >= 0; x + 5y + 10z = 1000").count());
  }
}
