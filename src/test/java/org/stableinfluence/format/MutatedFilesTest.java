package org.stableinfluence.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

/** Damages valid files at random: the outcome is a network, or an error that says where. */
class MutatedFilesTest {
  private static final List<String> NETWORKS =
      List.of(
          "source,target,weight,layer¶A,B,1.5,kin¶\"B\",C,2,kin¶D,,,",
          "Title¶# remark¶1 2 {'weight': 2}¶2 3 {}",
          "ego;alter;t¶A;B;1¶A;C;0¶B;C;NA",
          ",age,A,B,C¶A,14,0,1,NA¶B,15,2,0,1¶C,16,0,0,0",
          "0 1 0 1¶1 0 1 0¶0 0 0 1¶1 0 0 0",
          "id,age,friend1,friend2¶1,14,2,3¶2,15,99,¶3,14,NA,NA",
          "A knows B C¶B knows C¶D",
          "*Vertices 3¶*Matrix :1 \"kin\"¶0 1 0¶1 0 0¶0 0 0¶*Edgeslist :1¶1 2 3¶*Arcs¶1: 2 3",
          "dl n=2 nm=1¶row labels:¶A B¶col labels:¶B A¶level labels:¶kin¶data:¶0 1¶1 0",
          "dl n=2 labels embedded¶data:¶A B¶A 0 1¶B 1 0",
          "dl n=3 format=edgelist1¶labels embedded¶data:¶A B 2¶B C",
          "dl n=3 format=nodelist1¶data:¶1 2 3¶2 1",
          GraphFormatsTest.PAJEK,
          GraphFormatsTest.GML,
          GraphFormatsTest.GRAPHML,
          GraphFormatsTest.GEXF);
  private static final List<String> SCRAPS =
      List.of(
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          "\"",
          "#",
          "*",
          ":",
          "=",
          "!",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "%",
          "%s",
          "/",
          "-",
          ".",
          "0",
          "1",
          "7",
          "NA",
          "Total",
          "1e999",
          "2147483648",
          "\0",
          "\u00FF",
          "<!DOCTYPE a [");

  @Property(seed = "6", tries = 2500, shrinking = ShrinkingMode.OFF)
  void aDamagedNetworkIsReadOrRefused(@ForAll long randomSeed) {
    Random random = new Random(randomSeed);
    byte[] file = damaged(NETWORKS.get(random.nextInt(NETWORKS.size())), random);
    Format format =
        random.nextInt(4) > 0
            ? Format.AUTO
            : Format.values()[random.nextInt(Format.values().length)];
    expectNetworkOrError(file, () -> Samples.read(file, ReadOptions.DEFAULT.withFormat(format)));
  }

  @Property(seed = "7", tries = 500, shrinking = ShrinkingMode.OFF)
  void aDamagedNodeTableIsReadOrRefused(@ForAll long randomSeed) throws IOException {
    Random random = new Random(randomSeed);
    String table =
        random.nextInt(4) > 0
            ? "name,alpha,cost,eligible¶A,0.5,1,yes¶B,1/3,\"2,5\",no¶D,20%,,"
            : "*Vector alpha¶*Vertices 3¶0.1¶0.2¶0.3";
    byte[] bytes = damaged(table, random);
    Path file = Files.write(Files.createTempFile("sample", ".csv"), bytes);
    try {
      expectNetworkOrError(
          bytes,
          () -> NetworkFiles.addNodeTable(Samples.read("A B¶B C"), file, ReadOptions.DEFAULT));
    } finally {
      Files.delete(file);
    }
  }

  private static void expectNetworkOrError(byte[] file, Supplier<NetworkData> reading) {
    String shown = new String(file, ISO_8859_1);
    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          try {
            NetworkData data = reading.get();
            assertThat(ModelInput.from(data, ModelOptions.DEFAULT).population().size())
                .isEqualTo(data.names().size());
          } catch (BadInputException refusal) {
            assertThat(refusal.getMessage())
                .as(shown)
                .containsPattern("^sample[^:]*: |of \"|no people|The column \"");
          } catch (RuntimeException crash) {
            throw new AssertionError(shown, crash);
          }
        },
        shown);
  }

  private static byte[] damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(Samples.text(sample));
    for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 30));
      String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
      switch (random.nextInt(9)) {
        case 0, 1 -> text.delete(at, end);
        case 2, 3 -> text.insert(at, scrap);
        case 4, 5 -> text.replace(at, at + 1, scrap);
        case 6, 7 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        default -> text.setLength(at);
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
