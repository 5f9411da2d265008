// For an ATmega328P: writes to the serial port how many cases were found, and halts.

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

int count_cases_found(void);

static void send(int letter) {
  loop_until_bit_is_set(UCSR0A, UDRE0);
  UDR0 = (uint8_t)letter;
}

int main(void) {
  UCSR0B = _BV(TXEN0);
  const int found = count_cases_found();
  send('#');
  send('0' + found / 10);
  send('0' + found % 10);
  send('\n');
  cli();
  sleep_mode();
  return 0;
}
