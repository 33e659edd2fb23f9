# Model-written; no native speaker has checked it.
"{+finding} ({@reason})": "{+finding}（{@reason}）"
"the camera's findings were dismissed: {+findings}": "相機的發現已被排除：{+findings}"
"unit {number}: {+what}": "樣品 {number}：{+what}"
