// Brings back what hide_macros.hpp set aside. A macro that a header defined in between, as <windows.h> may, is kept,
// since that header will not define it again.

// Windows
#ifndef min
#pragma pop_macro("min")
#endif
#ifndef max
#pragma pop_macro("max")
#endif
#ifndef near
#pragma pop_macro("near")
#endif
#ifndef far
#pragma pop_macro("far")
#endif
#ifndef small
#pragma pop_macro("small")
#endif
#ifndef interface
#pragma pop_macro("interface")
#endif
#ifndef IN
#pragma pop_macro("IN")
#endif
#ifndef OUT
#pragma pop_macro("OUT")
#endif
#ifndef ERROR
#pragma pop_macro("ERROR")
#endif
#ifndef DIFFERENCE
#pragma pop_macro("DIFFERENCE")
#endif

// Apple
#ifndef check
#pragma pop_macro("check")
#endif
#ifndef require
#pragma pop_macro("require")
#endif
#ifndef verify
#pragma pop_macro("verify")
#endif
#ifndef nil
#pragma pop_macro("nil")
#endif

// Open CASCADE
#ifndef Handle
#pragma pop_macro("Handle")
#endif

// Qt
#ifndef emit
#pragma pop_macro("emit")
#endif
#ifndef foreach
#pragma pop_macro("foreach")
#endif
#ifndef forever
#pragma pop_macro("forever")
#endif
#ifndef signals
#pragma pop_macro("signals")
#endif
#ifndef slots
#pragma pop_macro("slots")
#endif

// X11
#ifndef Above
#pragma pop_macro("Above")
#endif
#ifndef Always
#pragma pop_macro("Always")
#endif
#ifndef Below
#pragma pop_macro("Below")
#endif
#ifndef Bool
#pragma pop_macro("Bool")
#endif
#ifndef Complex
#pragma pop_macro("Complex")
#endif
#ifndef Convex
#pragma pop_macro("Convex")
#endif
#ifndef False
#pragma pop_macro("False")
#endif
#ifndef None
#pragma pop_macro("None")
#endif
#ifndef Opposite
#pragma pop_macro("Opposite")
#endif
#ifndef Status
#pragma pop_macro("Status")
#endif
#ifndef Success
#pragma pop_macro("Success")
#endif
#ifndef True
#pragma pop_macro("True")
#endif
#ifndef Unsorted
#pragma pop_macro("Unsorted")
#endif
