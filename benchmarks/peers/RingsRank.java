import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.linear.LinearSolver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** RingsRank FILE RUNS: prints the rank and the seconds of each run. */
class RingsRank {
  public static void main(String[] args) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    var field = new IntegersZp64(numbers(lines.get(0))[1]);
    for (int run = Integer.parseInt(args[1]); run > 0; run--) {
      long[][] rows = lines.stream().skip(1).map(RingsRank::numbers).toArray(long[][]::new);
      long start = System.nanoTime();
      LinearSolver.rowEchelonForm(field, rows);
      double seconds = (System.nanoTime() - start) / 1e9;
      long rank = Arrays.stream(rows).filter(r -> Arrays.stream(r).anyMatch(x -> x != 0)).count();
      System.out.println(rank + " " + seconds);
    }
  }

  private static long[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToLong(Long::parseLong).toArray();
  }
}
