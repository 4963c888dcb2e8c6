package org.stableinfluence.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.model.BadInputException;

class TimeReadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2019-03-25",
        "2019/3/25",
        "25.03.2019",
        "25/3/19",
        "20190325",
        "43549",
        "25-Mar-19",
        "25MAR2019",
        "March 25th, 2019",
        "25 March 2019",
        "25. März 2019",
        "25 de marzo de 2019",
        "Monday, 25 March 2019",
        "2019-03-25T14:30:00Z",
        "25/03/2019 2:30 PM",
        "2019-03-25 00:00:00"
      })
  void oneDayInManySpellings(String typed) {
    assertThat(Time.read(typed, DateOrder.DMY, false))
        .contains(new Time(LocalDate.of(2019, 3, 25).toEpochDay(), TimeUnit.DAY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1|2.0|4|;                                  ;               0 1 3 -
          1998|2001|NA|1999;                         period=year;    0 3 - 1
          1990|1994|1995|2000;                       period=5;       0 0 1 2
          1|2|3|99|never;                            never=99,Never; 0 1 2 - -
          1|2|3|20;                                  never=none;     0 1 2 19
          Dec 2018|2019-01|3/2019|201904;            ;               0 1 3 4
          2018 Q4|Q1 2019|2019-05-02;                ;               0 1 2
          2019-01-31|2019-02-01|2019-04-30;          period=month;   0 1 3
          2019-03-24|2019-03-25|2019-04-01;          period=2 weeks; 0 0 1
          03/04/2019|25/04/2019|01/06/2019;          period=month;   0 0 2
          03/04/2019|04/25/2019|06/01/2019;          period=month;   0 1 3
          Mar-19|Apr-19|Jan-20;                      dateOrder=mdy;  0 1 10
          2018|2019-07-01|2020;                      ;               0 1 2
          """)
  void timesBecomePeriods(String cells, String option, String expected) {
    Periods periods = Times.onPath(cells, option).periods;
    assertThat(
            IntStream.range(0, cells.split("\\|", -1).length)
                .map(periods::of)
                .mapToObj(period -> period == Periods.NEVER ? "-" : Integer.toString(period))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1|2|3|99;                          ;             p4; never;     99 none
          1|20|40|60|99|;                    ;             p5; never;     99 none
          1|2|3|98|99;                       never=99;     p4; never;     99,98 99,none
          1995|0|1996|1998|;                 ;             p2; never;     0 none
          1|0|2|3;                           ;             p2; never;     0 none
          1|2|-1|3|;                         ;             p3; never;     -1 none
          1|2|3|4|4|4|4|4;                   ;             p4; never;     4 none
          1|soon|2;                          ;             p2; never;     soon
          1|2.5|3;                           ;             p2; never;     2.5
          2019-01-05|2019-02-30|2019-03-01;  period=month; p2; never;     2019-02-30
          2019-01-05|2019-03-01|1900-01-01;  period=month; p3; never;     1900-01-01 none
          2019-01-05|2019-03-01|99;          period=month; p3; never;     99
          01/01/2019|03/04/2019|05/06/2019;  period=month; p2; dateOrder; dmy mdy
          25/04/19|26/05/19;                 period=month; p1; dateOrder; dmy ymd
          Mar-19|Apr-19;                     ;             p1; dateOrder; mdy
          2019-01-05|2019-09-01;             ;             p1; period;    week month quarter
          2019-01-05|2020|2021-03-01;        period=month; p2; period;    year
          """)
  void whatCouldMeanSomethingElseIsQueried(
      String cells, String given, String person, String option, String answers) {
    Query query = catchThrowableOfType(Query.class, () -> Times.onPath(cells, given));
    assertThat(query).hasMessageContaining("\"" + person + "\" in the column \"when\"");
    assertThat(query.option().name()).isEqualTo(option);
    assertThat(query.answers()).extracting(Query.Answer::value).containsExactly(answers.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ||;          ;                 Nobody has a time
          3|3|;        ;                 cover 1 period
          1|2|3;       lag=3;            a smaller lag
          1|2|3;       lag=-1;           The lag is -1
          1|2|3;       period=month;     Give the length as a number
          1|2|3;       period=fortnight; "fortnight"
          1|2|3;       until=2;          The end of observation is "2"
          1|2|3;       timeColumn=toa;   no node column "toa"
          1|900|1800;  never=none;       more than 1,000 periods
          """)
  void mistakesAreRefused(String cells, String option, String message) {
    assertThatThrownBy(() -> Times.onPath(cells, option))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
