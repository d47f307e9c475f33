# The baseline: pf with open funding as a second-order cone programme, solved by ECOS. CountBenchmark runs it.
#
# The unknowns are the split x, a bound r[h] on 1 / x(h) for each distinct prefix set h, and the fairness factor f.
# Minimise f, where each project's claim, the sum of its supporters' r[h] over n, is at most f.
suppressPackageStartupMessages({
  library(Matrix)
  library(ECOSolveR)
})
files <- commandArgs(trailingOnly = TRUE)
members <- read.csv(files[1])
support <- read.csv(files[2])
projects <- as.integer(files[3])
sets <- max(members$set)
r <- function(set) projects + set
f <- projects + sets + 1

# ECOS wants h - G v in the cone. The first rows say that x >= 0 and that f - claim >= 0.
entries <- function(row, column, value) data.frame(row = row, column = column, value = value)
each <- seq_len(projects)
linear <- rbind(
  entries(each, each, -1),
  entries(projects + support$project, r(support$set), support$share),
  entries(projects + each, f, -1)
)
# r * x(h) >= 1 is the cone |(r - x(h), 2)| <= r + x(h), in three rows for each set.
first <- function(set) 2 * projects + 3 * set - 2
every <- seq_len(sets)
cones <- rbind(
  entries(first(every), r(every), -1),
  entries(first(members$set), members$project, -1),
  entries(first(every) + 1, r(every), -1),
  entries(first(members$set) + 1, members$project, 1)
)
all <- rbind(linear, cones)
G <- sparseMatrix(all$row, all$column, x = all$value, dims = c(2 * projects + 3 * sets, f))
h <- numeric(nrow(G))
h[first(every) + 2] <- 2
budget <- sparseMatrix(rep(1, projects), each, x = 1, dims = c(1, f))

started <- Sys.time()
solution <- ECOS_csolve(
  c = as.numeric(seq_len(f) == f), G = G, h = h,
  dims = list(l = 2L * projects, q = rep(3L, sets), e = 0L), A = budget, b = 1
)
seconds <- as.numeric(Sys.time() - started, units = "secs")

# The fairness of the split that it found, not the solver's own estimate of it.
split <- pmax(0, solution$x[each])
mass <- tapply(split[members$project] / sum(split), members$set, sum)
claims <- tapply(support$share / mass[support$set], support$project, sum)
cat(sprintf('{"seconds": %.3f, "fairness": %.9f}\n', seconds, max(claims)))
