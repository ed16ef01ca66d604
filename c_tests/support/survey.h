#ifndef SURVEY_H
#define SURVEY_H

/* Puts awkward input through every method and most calls on this thread's context, checks the counts and signs,
 * and returns every answer as text for the caller to free. It does no floating-point arithmetic of its own. */
char *survey(void);

#endif
