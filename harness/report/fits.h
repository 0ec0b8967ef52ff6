/* The findings of `fit`, as rows. */
#ifndef HARNESS_REPORT_FITS_H
#define HARNESS_REPORT_FITS_H

#include "harness/count/closed_forms.h"
#include "harness/report/sheet.h"

void tabulate_closed_form(struct sheet *sheet, const struct closed_form *form);

#endif
