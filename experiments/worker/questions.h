/* Batches of the operations whose answer is a number. */
#ifndef WORKER_QUESTIONS_H
#define WORKER_QUESTIONS_H

#include "rotation.h"

timing ask_questions(rotation *r, size_t count);

#endif
