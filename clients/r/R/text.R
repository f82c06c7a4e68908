# Text as the engine takes it: in UTF-8, and in the grammar of its specs.
is_one_text <- function(value) {
  is.character(value) && length(value) == 1L
}

is_c_locale <- function() {
  Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")
}

# The C locale gives no meaning to bytes outside ASCII, so there they are taken as UTF-8, in both directions.
as_utf8 <- function(texts) {
  if (is_c_locale() && length(texts) > 0L) Encoding(texts)[Encoding(texts) == "unknown" & validUTF8(texts)] <- "UTF-8"
  enc2utf8(texts)
}

as_native <- function(paths) {
  if (is_c_locale() && length(paths) > 0L) `Encoding<-`(as_utf8(paths), "unknown") else paths
}

as_spec_word <- function(words) {
  words <- as_utf8(as.character(words))
  is_odd <- !grepl("^[A-Za-z][A-Za-z0-9_.]*$", words, perl = TRUE)
  words[is_odd] <- sprintf(c("\"%s\"", "`%s`")[1L + grepl("\"", words[is_odd], fixed = TRUE)], words[is_odd])
  words
}

unquoted <- function(words) {
  sub("^([\"`])(.*)\\1$", "\\2", words, perl = TRUE)
}

split_unquoted <- function(text, sign) {
  trimws(strsplit(text, paste0("(\"[^\"]*\"|`[^`]*`)(*SKIP)(*FAIL)|", sign), perl = TRUE)[[1L]])
}

# Takes more digits than R prints only where they are needed.
number_text <- function(numbers) {
  texts <- sprintf("%.15g", as.double(numbers))
  ifelse(as.double(texts) == numbers, texts, json_numbers(as.double(numbers)))
}

# Says which of some columns are named on the right of effects that are given as text.
are_named_in <- function(columns, effects) {
  right <- gsub("(^|;)[^~]*~", " ", as_utf8(as.character(effects)))
  words <- unlist(regmatches(right, gregexpr("\"[^\"]+\"|`[^`]+`|[^\\s\"`()+*:,=]+", right, perl = TRUE)))
  tolower(as_utf8(as.character(columns))) %in% tolower(unquoted(words))
}
