/* birur.h is strict C99. */
#include <birur/birur.h>

int main(void) { return birur_version()[0] == BIRUR_VERSION_STRING[0] ? 0 : 1; }
