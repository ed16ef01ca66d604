#pragma once

#include "questions_1.hpp"
#include "questions_2.hpp"

template <class Kernel>
Lines transcript_of(unsigned seed) {
  Transcript<Kernel> log(seed);
  ask_about_numbers(log);
  QuestionsAboutPoints<Kernel>(log).ask();
  return log.lines;
}
