" Highlighting that needs no server. The server's semantic tokens refine it.
if exists('b:current_syntax')
  finish
endif

let s:name = '\%(`\%([^`]\|``\)\+`\|\k\+\)'
let s:names = '\%(\s*' . s:name . '\%(\s*&\s*' . s:name . '\)*\)\='

syntax match gofdQuotedName /`\%([^`]\|``\)*`\=/
syntax match gofdOperator /::\|=>\|⇒/
syntax match gofdArrow /<\=-\+>\=/
syntax region gofdString start=/"/ skip=/\\./ end=/"\|$/ oneline
syntax region gofdString start=/'/ skip=/\\./ end=/'\|$/ oneline

" No keyword is reserved, so each is known by what follows it.
syntax match gofdKeyword /\c^\s*\zsgraph\ze\s*["']/
syntax match gofdKeyword /\c\<\%(as\|via\)\ze\s\+[`[:keyword:]]/ nextgroup=gofdNewName skipwhite
execute 'syntax match gofdNewName /' . s:name . '/ contained'
execute 'syntax match gofdName /^\s*\zs' . s:name . '\ze\s*::\@!/'
execute 'syntax match gofdKey /\.\s*' . s:name . '/hs=s+1'

" In brackets, labels follow the first colon and keys the second.
syntax region gofdObject matchgroup=gofdBracket start=/[([]/ end=/[)\]]\|$/
      \ contains=gofdLabels,gofdQuotedName,gofdComment
execute 'syntax match gofdLabels /:' . s:names . '/hs=s+1 contained nextgroup=gofdKeys skipwhite'
execute 'syntax match gofdKeys /:' . s:names . '/hs=s+1 contained'

syntax match gofdComment +//.*+ contains=@Spell
syntax region gofdComment start=+/\*+ end=+\*/+ contains=@Spell
syntax sync ccomment gofdComment

highlight default link gofdArrow Operator
highlight default link gofdBracket Delimiter
highlight default link gofdComment Comment
highlight default link gofdKey Identifier
highlight default link gofdKeys Identifier
highlight default link gofdKeyword Keyword
highlight default link gofdLabels Type
highlight default link gofdName Function
highlight default link gofdNewName Type
highlight default link gofdOperator Operator
highlight default link gofdString String

unlet s:name s:names
let b:current_syntax = 'gofd'
