# Model-written; no native speaker has checked it.
"{+finding} ({@reason})": "{+finding} ({@reason})"
"the camera's findings were dismissed: {+findings}": "các phát hiện của camera đã bị bác bỏ: {+findings}"
"unit {number}: {+what}": "mẫu {number}: {+what}"
