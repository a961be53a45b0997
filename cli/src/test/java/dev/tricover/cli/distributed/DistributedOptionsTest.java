package dev.tricover.cli.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributedOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "--master local, --master needs --algorithm cetc-dm",
    "--partitions 4 -a fh, --partitions needs --algorithm cetc-dm",
    "--cover cut, --cover needs --algorithm cetc-dm",
    "--exchange all, --exchange needs --algorithm cetc-dm",
    "-a cetc-dm --partitions 0, from 1 to 65536",
    "-a cetc-dm --partitions 2000000000, from 1 to 65536",
    "-a cetc-dm --master localhost:7077, spark://HOST:7077",
    "-a CETC-DM --cover dfs, Choose from bfs",
    "-a cetc-dm --exchange some, grid",
    "--vertices out, --vertices needs --algorithm cetc-dm",
    "-a cetc-dm --encoding klingon, unknown --encoding"
  })
  void wrongUsageIsRefusedBeforeSparkIsLookedFor(String options, String cause) {
    assertThat(Run.of((Object[]) ("count rmat:6 " + options).split(" ", -1)).error(2))
        .contains(cause);
  }
}
