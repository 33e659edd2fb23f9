# Model-written; no native speaker has checked it.
"The period before: {from} to {to}": "上一期間：{from} 至 {to}"
"give either a month or another period, not both": "請給出月份或其他期間，二者只能擇一"
"a supplier's report needs the period's first day": "供應商報告需要期間的起始日"
"Defects in the period": "期間內的缺點"
"Defective units by month": "各月不良品"
"Lots received in the period": "期間內收貨的批次"
"The period": "本期間"
