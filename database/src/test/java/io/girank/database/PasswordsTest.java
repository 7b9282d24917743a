package io.girank.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "jdbc:mariadb://h/site?user=u&password=a&b c | jdbc:mariadb://h/site?user=u&password=***",
        "--database=jdbc:postgresql://h:1/d?sslPassword=x | --database=jdbc:postgresql://h:1/d?sslPassword=***",
        "jdbc:mysql://u:p@ss/word@h:3306/site | jdbc:mysql://u:***@h:3306/site",
        "jdbc:mysql://u:1234@h/site | jdbc:mysql://u:***@h/site"
      })
  void aPasswordInAUrlIsHidden(String given, String shown) {
    assertThat(Passwords.hide(given)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:mariadb://h:3306/site refuses the login: Access denied for user 'u'@'h'",
        "jdbc:mariadb://h refuses the login: Access denied for user 'u'@'h'",
        "jdbc:postgresql://h:5432/site?user=u@example.org",
        "http://example.org/?password=a-page-not-a-database"
      })
  void whatIsNoPasswordStays(String text) {
    assertThat(Passwords.hide(text)).isEqualTo(text);
  }
}
