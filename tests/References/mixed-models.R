# Draws random mixed designs, and analyses each with lme4, pbkrtest and emmeans.
#
#   Rscript tests/References/mixed-models.R FOLDER COUNT
#
# It writes designs.csv (each design's parameters), rows.csv (its data) and answers.csv. The first 20 designs are
# the reference values in tests/McpStats.Tests/Mixed. Compare-MixedModels.ps1 compares the module with any number.
suppressPackageStartupMessages({ library(lme4); library(pbkrtest); library(emmeans) })
emm_options(lmer.df = "kenward-roger", msg.interaction = FALSE, msg.nesting = FALSE)
arguments <- commandArgs(trailingOnly = TRUE)
folder <- arguments[1]
count <- as.integer(arguments[2])

pick <- function(choices) choices[[sample.int(length(choices), 1)]]
cross <- function(...) expand.grid(lapply(list(...), seq_len))

# Each replicate holds every group once, in a new order, laid out in a grid of rows R and columns C.
resolvable <- function(height, width, replicates) {
  rows <- cross(R = height, C = width, B = replicates)
  rows$G <- as.vector(replicate(replicates, sample(height * width)))
  rows
}

# The replicates B are fixed in some designs and random in others.
with_replicates <- function(design) {
  if (runif(1) < 0.5) design$block <- "B" else design$random <- c("B", design$random)
  design
}

# The second treatment A is averaged over in some designs, and in others the groups are compared at each level.
with_treatment <- function(design) {
  if (runif(1) < 0.6) design$factor <- c(design$factor, "A") else design$within <- "A"
  design
}

layouts <- list(
  "split plot" = function() with_treatment(with_replicates(list(
    rows = cross(A = pick(2:4), G = pick(2:4), B = pick(3:6)), random = pick(c("B:G", "B:A"))))),
  "split-split plot" = function() with_treatment(with_replicates(list(
    rows = cross(H = 2, A = pick(2:3), G = pick(2:3), B = pick(4:5)), factor = "H", random = c("B:G", "B:G:A")))),
  "strip plot" = function() with_treatment(with_replicates(list(
    rows = cross(A = pick(3:4), G = pick(3:4), B = pick(3:5)), random = c("B:G", "B:A")))),
  "subsamples" = function() with_replicates(list(
    rows = cross(S = pick(2:4), G = pick(3:5), B = pick(3:5)), random = "B:G")),
  "repeated measures" = function() with_treatment(list(
    rows = cross(A = pick(3:4), S = pick(4:7), G = pick(2:4)), random = "G:S")),
  "incomplete blocks" = function() with_replicates(list(
    rows = resolvable(pick(3:5), pick(3:4), pick(3:4)), random = "B:R")),
  "row-column" = function() with_replicates(list(
    rows = resolvable(pick(4:5), pick(4:5), 3), random = c("B:R", "B:C"))),
  "augmented" = function() {
    rows <- cross(S = 7, B = pick(5:8))
    rows$G <- ifelse(rows$S <= 4, rows$S, 4 + 3 * (rows$B - 1) + rows$S - 4)
    list(rows = rows, random = "B")
  },
  "sites" = function() list(
    rows = cross(G = pick(3:6), B = pick(2:3), S = pick(3:6)), random = c("S", "S:B", "S:G")),
  "crossed at random" = function() {
    draw <- function(levels) sample.int(levels, 60, replace = TRUE)
    list(rows = data.frame(G = draw(4), B = draw(3), R = draw(pick(5:20)), C = draw(pick(4:9))),
         block = "B", random = c("R", "C"))
  })

combination <- function(rows, term) interaction(rows[strsplit(term, ":")[[1]]], drop = TRUE)

draw_design <- function(kind) {
  design <- layouts[[kind]]()
  rows <- design$rows
  rows[] <- Map(function(name, codes) factor(paste0(name, codes)), names(rows), rows)
  treatments <- paste(c("G", design$factor, design$within), collapse = ":")
  rows$X <- round(rnorm(nrow(rows), 20, 3), 2)
  if (runif(1) < 0.3) design$covariate <- "X"

  # A true variance is zero one time in seven.
  rows$Y <- 50 + rnorm(nrow(rows)) + 0.3 * length(design$covariate) * rows$X
  for (term in c(treatments, design$block, design$random)) {
    levels <- combination(rows, term)
    rows$Y <- rows$Y + rnorm(nlevels(levels), sd = pick(c(0, 0.3, 0.7, 1, 1, 2, 5)))[levels]
  }
  rows$Y <- round(rows$Y, 3)

  # Three designs in four lose rows, but never the first of a combination of treatments.
  lost <- runif(nrow(rows)) < pick(c(0, 0.05, 0.15, 0.25)) & duplicated(combination(rows, treatments))
  design$rows <- droplevels(rows[!lost, ])
  design
}

answer <- function(quantity, name, value, error = NA, df = NA, versus = "", by = "") {
  data.frame(Quantity = quantity, By = by, Name = name, Versus = versus, Value = value, StandardError = error, Df = df)
}

# The type II hypothesis of a term: what it adds, by generalized least squares, to the terms that do not contain it.
type_two <- function(fit, term) {
  x <- getME(fit, "X")
  effects <- as.matrix(getME(fit, "Z") %*% getME(fit, "Lambda"))
  whitened <- forwardsolve(t(chol(diag(nrow(x)) + tcrossprod(effects))), x)
  members <- attr(terms(fit), "factors")
  contains <- which(colSums(members[members[, term] > 0, , drop = FALSE] == 0) == 0)
  others <- whitened[, !attr(x, "assign") %in% contains, drop = FALSE]
  own <- whitened[, attr(x, "assign") == match(term, colnames(members)), drop = FALSE]
  crossprod(qr.resid(qr(others), own), whitened)
}

analyse <- function(design) {
  rows <- design$rows
  treatments <- paste(c("G", design$factor, design$within), collapse = "*")
  model <- reformulate(c(treatments, design$block, design$covariate, sprintf("(1|%s)", design$random)), "Y")
  control <- lmerControl("bobyqa", optCtrl = list(rhoend = 1e-11), calc.derivs = FALSE, check.conv.singular = "ignore")
  fit <- lmer(model, rows, control = control)

  components <- as.data.frame(VarCorr(fit))
  answers <- answer("Variance", sub("Residual", "Error", components$grp), components$vcov)

  # The first two groups and the last, at the last level of A if they are compared within it.
  chosen <- unique(levels(rows$G)[c(1, 2, nlevels(rows$G))])
  at <- list(G = chosen)
  by <- ""
  if (!is.null(design$within)) at$A <- by <- tail(levels(rows$A), 1)
  grid <- emmeans(fit, "G", at = at, data = rows, nesting = NULL)
  means <- summary(grid, infer = FALSE)
  answers <- rbind(answers, answer("Mean", chosen, means$emmean, means$SE, means$df, by = by))
  differences <- summary(contrast(grid, "trt.vs.ctrl1"), infer = FALSE)
  answers <- rbind(answers, answer("Pair", chosen[-1], differences$estimate, differences$SE, differences$df, chosen[1], by))

  adjusted <- vcovAdj(fit)
  for (term in attr(terms(fit), "term.labels")) {
    test <- pbkrtest:::.KR_adjust(adjusted, as.matrix(vcov(fit)), type_two(fit, term), fixef(fit), 0)
    answers <- rbind(answers, answer("F", term, test$Fstat, df = test$ddf))
  }
  rbind(answers, answer("Residual", c("1", nrow(rows)), unname(residuals(fit))[c(1, nrow(rows))]))
}

designs <- rows <- answers <- list()
columns <- c("G", "A", "H", "B", "R", "C", "S", "X", "Y")
for (number in seq_len(count)) {
  set.seed(number)
  kind <- names(layouts)[(number - 1) %% length(layouts) + 1]
  design <- draw_design(kind)
  listed <- function(part) paste(design[[part]], collapse = " ")
  designs[[number]] <- data.frame(Design = number, Kind = kind, Block = listed("block"), Factor = listed("factor"),
                                  Within = listed("within"), Covariate = listed("covariate"), Random = listed("random"))
  answers[[number]] <- cbind(Design = number, analyse(design))
  design$rows[setdiff(columns, names(design$rows))] <- ""
  rows[[number]] <- cbind(Design = number, design$rows[columns])
}

dir.create(folder, showWarnings = FALSE, recursive = TRUE)
save <- function(parts, name) {
  table <- do.call(rbind, parts)
  table[] <- lapply(table, function(column) if (is.double(column)) signif(column, 10) else column)
  write.csv(table, file.path(folder, name), row.names = FALSE, quote = FALSE, na = "")
}
save(designs, "designs.csv")
save(rows, "rows.csv")
save(answers, "answers.csv")
