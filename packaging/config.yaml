# The settings of an lcmqc station. Every line is optional; remove the # before those you want.
# A relative path is taken from this file's folder. `lcmqc doctor` checks the result.

# The name in this station's records; no two stations may share one. The host's name by default.
# A server's second bench adds /2 to it, and so on.
#station: bench-1

# At the head of every document. The logo is a PNG or JPEG.
#company: Example Electronics
#logo: logo.png

# A4 or Letter.
#paper: A4

# A second language for the documents' headings: zh-Hans, zh-Hant or vi.
#language: zh-Hans

# A file, or a plant's server as postgresql://USER@HOST/NAME, with its password in ~/.pgpass.
#db: /var/lib/lcmqc/lcmqc.db

# A folder of your own spec files, searched before the shipped ones.
#specs: specs

# The plant's own certificate authority, in PEM, for webhooks to an https address.
#webhook-ca: plant-ca.pem
