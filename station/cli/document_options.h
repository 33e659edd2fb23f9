/* The options of every command that prints a PDF. */
#ifndef STATION_CLI_DOCUMENT_OPTIONS_H
#define STATION_CLI_DOCUMENT_OPTIONS_H

#define PAPER_SIZE_OPTION                                                                          \
    "paper", "A4|Letter", "the paper's size (default: the station's setting, else A4)"
#define DOCUMENT_LANGUAGE_OPTION "language", "CODE", "repeat the headings in zh-Hans, zh-Hant or vi"

#endif
