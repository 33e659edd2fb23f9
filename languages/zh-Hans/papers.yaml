# Model-written; no native speaker has checked it.
"The period before: {from} to {to}": "上一期间：{from} 至 {to}"
"give either a month or another period, not both": "请给出月份或其他期间，二者只能选一"
"a supplier's report needs the period's first day": "供应商报告需要期间的起始日"
"Defects in the period": "期间内的缺陷"
"Defective units by month": "各月不良品"
"Lots received in the period": "期间内收货的批次"
"The period": "本期间"
