# Model-written; no native speaker has checked it.
"\"{1}\" is not a cursor; give one from the feed, or start or now": "“{1}”不是游标；请给出变更列表中的游标，或 start、now"
"the cursor {1} is from another database, or from before this one was restored; read the feed again from its start": "游标 {1} 来自另一个数据库，或来自本数据库恢复之前；请从头重新读取变更列表"
"standing": "货物状态"
