# Model-written; no native speaker has checked it.
"{+finding} ({@reason})": "{+finding}（{@reason}）"
"the camera's findings were dismissed: {+findings}": "相机的发现已被排除：{+findings}"
"unit {number}: {+what}": "样品 {number}：{+what}"
