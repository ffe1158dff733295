"""The TeX that fits a table to its page. Only TeX knows the page, and the size of the type."""

# \dvrpWhole and \dvrpParts hold a table: each \dvrpPart has a head, and then sections of rows.
FITTING = r"""
\def\dvrpBeside#1#2{#1\ \rlap{#2}\hphantom{\dvrpWidest}}
\def\dvrpBelow#1#2{\begin{tabular}[t]{@{}r@{}}#1\\#2\end{tabular}}
\def\dvrpSmall{\fontsize{7}{8}\selectfont}
% threeparttable takes the first tabular for the table, so it gets one around the chosen layout.
\def\dvrpTabular#1{{\csname TPT@unhook\endcsname\dvrpStyle\dvrpHead#1\bottomrule\end{tabular}}}
% Take the first of these that is narrow enough: parts, width, type and cells.
\let\dvrpChosen\relax
\def\dvrpTry#1#2#3#4{\ifx\dvrpChosen\relax
  \edef\dvrpWidth{\the#2}
  \def\dvrpStyle{\linewidth=\dvrpWidth\tabcolsep=3pt #3\let\dvrpCell#4}
  \def\dvrpSection##1{##1}\def\dvrpRows##1{##1}
  \def\dvrpPart##1##2{\def\dvrpHead{##1}\setbox0\hbox{\dvrpTabular{##2}}
    \ifdim\wd0>\dvrpWidth\relax\let\dvrpChosen\relax\fi}
  \let\dvrpChosen#1#1\fi}
\def\dvrpScaled#1{\setbox0\hbox{#1}
  \ifdim\wd0>\dvrpWidth\relax\ifdefined\resizebox\setbox0\hbox{\resizebox{\dvrpWidth}{!}{#1}}\fi\fi
  \noindent\begin{tabular}{@{}c@{}}\copy0\end{tabular}}
% Gather rows until they are higher than \dvrpRoom, and then start the next piece.
\def\dvrpAppend#1{\edef\dvrpPage{\unexpanded\expandafter{\dvrpPage}\unexpanded\expandafter{#1}}}
\def\dvrpSet{\ifx\dvrpChosen\relax\let\dvrpChosen\dvrpParts\fi
  \def\dvrpSection##1{\def\dvrpHeading{##1}\let\dvrpDue\dvrpHeading}
  \def\dvrpRows##1{\def\dvrpNew{##1}\let\dvrpFull\dvrpPage
    \dvrpAppend\dvrpDue\dvrpAppend\dvrpNew\let\dvrpDue\empty
    \setbox0\hbox{\dvrpTabular\dvrpPage}
    \ifdim\dimexpr\ht0+\dp0>\dvrpRoom\relax\ifx\dvrpFull\empty\else
      \dvrpPiece{\dvrpScaled{\dvrpTabular\dvrpFull}}
      \let\dvrpPage\dvrpHeading\dvrpAppend\dvrpNew\fi\fi}
  \def\dvrpPart##1##2{\def\dvrpHead{##1}\let\dvrpPage\empty##2
    \dvrpPiece{\dvrpScaled{\dvrpTabular\dvrpPage}}}
  \dvrpChosen}
"""

# The height that a page has left beside \dvrpCaption, whose type is at most that of the text.
ROOM = r"""
\def\dvrpMeasure#1{\setbox0\vbox{\hsize=#1\relax\normalsize\hbadness=10000 \hfuzz=\maxdimen
    \def\caption##1{Figure 00: ##1}\def\label##1{}\dvrpCaption\par\vskip4\baselineskip}
  \edef\dvrpRoom{\the\dimexpr\textheight-\ht0\relax}
  \ifdim\dvrpRoom<0.25\textheight\edef\dvrpRoom{\the\dimexpr\textheight/4\relax}\fi}
"""

IN_FLOATS = r"""
\dvrpTry\dvrpWhole\columnwidth\footnotesize\dvrpBeside
\dvrpTry\dvrpWhole\columnwidth\dvrpSmall\dvrpBeside
\dvrpTry\dvrpWhole\textwidth\footnotesize\dvrpBeside
\dvrpTry\dvrpWhole\textwidth\dvrpSmall\dvrpBeside
\dvrpTry\dvrpWhole\textwidth\footnotesize\dvrpBelow
\dvrpTry\dvrpWhole\textwidth\dvrpSmall\dvrpBelow
\dvrpTry\dvrpParts\textwidth\dvrpSmall\dvrpBeside
\dvrpTry\dvrpParts\textwidth\dvrpSmall\dvrpBelow
\dvrpMeasure\dvrpWidth
\def\dvrpPiece#1{\ifdim\dvrpWidth>\columnwidth
    \begin{table*}\dvrpCaption\smallskip\centering#1\end{table*}\else
    \begin{table}\dvrpCaption\smallskip\centering#1\end{table}\fi
  \def\dvrpCaption{\addtocounter{table}{-1}\caption[]{Continued.}}
  \edef\dvrpRoom{\the\dimexpr\textheight-60pt\relax}}
\dvrpSet
"""

BARE = r"""
\dvrpTry\dvrpWhole\linewidth\relax\dvrpBeside
\dvrpTry\dvrpWhole\linewidth\footnotesize\dvrpBeside
\dvrpTry\dvrpWhole\linewidth\dvrpSmall\dvrpBeside
\dvrpTry\dvrpWhole\linewidth\footnotesize\dvrpBelow
\dvrpTry\dvrpWhole\linewidth\dvrpSmall\dvrpBelow
\dvrpTry\dvrpParts\linewidth\dvrpSmall\dvrpBeside
\dvrpTry\dvrpParts\linewidth\dvrpSmall\dvrpBelow
\edef\dvrpRoom{\the\dimexpr\textheight-20pt\relax}
\def\dvrpPiece#1{#1\def\dvrpPiece##1{\par\medskip##1}}
\dvrpSet
"""

# endfloat copies a float's lines to the end, and so misses one that macros make. It gets the file.
_DELAYED = r"""
\def\dvrpDelay{\endgroup\csname efloat@separator@ENDING\endcsname
  \addtodelayedfloat*{KIND}{\string\input{\ifx\CurrentFilePath\empty\else\CurrentFilePath/\fi
    \CurrentFile}\string\efloatseparator}
  \csname if@domarkers\endcsname\stepcounter{postKIND}\KINDplace\fi\endinput}
\ifcsname efloat@KIND@ORI\endcsname
  \expandafter\ifx\csname efloat@KIND@ORI\endcsname\KIND\else\dvrpDelay\fi\fi
"""


def delayed_by_endfloat(kind: str) -> str:
    """Write the start of a file that holds a `table` or a `figure`."""
    return _DELAYED.replace("KIND", kind).replace("ENDING", 3 * kind[0])


def in_a_group(*texts: str) -> str:
    """Join some TeX so that it leaves behind no definition, and no space at the end of a line."""
    lines = [line for text in texts for line in text.splitlines() if line]
    ended = (f"{line}%" if line[-1] in "{}0123456789" else line for line in lines)
    return "\n".join([r"\begingroup", *ended, r"\endgroup", ""])
