// The macros of <windows.h>, Qt and <Arduino.h> whose names other code might want. Each stands for something
// that does not compile, so a use cannot pass unnoticed. See test_macros.py.

#define TAKEN @

// <windows.h>, and the headers of COM that it includes.
#define near TAKEN
#define far TAKEN
#define small TAKEN
#define hyper TAKEN
#define pascal TAKEN
#define cdecl TAKEN
#define interface TAKEN
#define min(...) TAKEN
#define max(...) TAKEN
#define IN TAKEN
#define OUT TAKEN
#define OPTIONAL TAKEN
#define CONST TAKEN
#define VOID TAKEN
#define NEAR TAKEN
#define FAR TAKEN
#define PURE TAKEN
#define THIS TAKEN
#define TRUE TAKEN
#define FALSE TAKEN
#define ERROR TAKEN
#define DELETE TAKEN
#define IGNORE TAKEN
#define INFINITE TAKEN
#define ABSOLUTE TAKEN
#define RELATIVE TAKEN
#define DIFFERENCE TAKEN
#define CALLBACK TAKEN
#define Yield(...) TAKEN

// Qt.
#define signals TAKEN
#define slots TAKEN
#define emit TAKEN
#define foreach TAKEN
#define forever TAKEN
#define SIGNAL(...) TAKEN
#define SLOT(...) TAKEN

// <Arduino.h>.
#define abs(...) TAKEN
#define round(...) TAKEN
#define sq(...) TAKEN
#define constrain(...) TAKEN
#define radians(...) TAKEN
#define degrees(...) TAKEN
#define bit(...) TAKEN
#define word(...) TAKEN
#define interrupts(...) TAKEN
#define sei(...) TAKEN
#define cli(...) TAKEN
#define F(...) TAKEN
#define HIGH TAKEN
#define LOW TAKEN
#define INPUT TAKEN
#define OUTPUT TAKEN
#define CHANGE TAKEN
#define RISING TAKEN
#define FALLING TAKEN
#define DEFAULT TAKEN
#define INTERNAL TAKEN
#define EXTERNAL TAKEN
#define SERIAL TAKEN
#define DISPLAY TAKEN
#define PI TAKEN
#define EULER TAKEN
#define DEC TAKEN
#define HEX TAKEN
#define OCT TAKEN
#define BIN TAKEN
#define B0 TAKEN
#define B1 TAKEN
#define B10 TAKEN
