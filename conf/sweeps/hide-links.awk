# Reads an edge list twice. Hides up to 1,000 links, spread over the file, and prints a query for
# each: a word of the target's title that 5 to 60 titles share, the source, and the target. The
# other links go to the file that the environment variable KEPT names.
BEGIN { FS = OFS = "\t"; kept = ENVIRON["KEPT"] }
{ sub(/\r$/, "") }
/^#/ || NF < 2 { next }

function words_of(name, words) {
  return split(tolower(name), words, /[ _(),-]+/)
}

function count_title(name,    words, seen, i) {
  if (degree[name]++) return
  for (i = words_of(name, words); i > 0; i--) if (!seen[words[i]]++) titles[words[i]]++
}

function shared_word(name,    words, i) {
  for (i = words_of(name, words); i > 0; i--)
    if (length(words[i]) > 2 && titles[words[i]] >= 5 && titles[words[i]] <= 60) return words[i]
  return ""
}

NR == FNR { count_title($1); count_title($2); links++; copies[$1, $2]++; next }

# Both ends keep another link, so that they stay in the index. At most one link in ten is hidden.
++since >= links / 1000 && since >= 10 && ($1 "") != ($2 "") && copies[$1, $2] == 1 &&
degree[$1] > 1 && degree[$2] > 1 && (word = shared_word($2)) != "" {
  print word, $1, $2
  degree[$1]--; degree[$2]--; since = 0; hidden++
  next
}
{ print > kept }

END {
  if (!hidden) {
    print "No link can be hidden: give a tab-separated edge list whose names share words." > "/dev/stderr"
    exit 2
  }
}
