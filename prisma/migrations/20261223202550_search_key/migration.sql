-- As searchKey() does: final sigma becomes sigma, and apostrophes, quotation marks, dashes and
-- invisible characters go.
UPDATE "Project" SET "searchText" = translate(
  "searchText",
  U&'\03C2\0027\0022\0060\02B9\02BB\02BC\2018\2019\201A\201B\201C\201D\201E\201F\00AB\00BB\2039\203A\2032\002D\2010\2012\2013\2014\2015\2212\00AD\200B\200C\200D\200E\200F\2060\FEFF',
  U&'\03C3'
);
