# What each heading of a table of channels means. A heading is matched whole, in lower case and without its
# unit, as a regular expression. Any other heading is refused, so a figure cannot be dropped in silence.

frequency: '((test|cent(er|re)|channel|carrier) )?freq(uency|\.)?'
mode: '(test )?mode'
power: '((max(imum|\.)?|measured|total|peak|conducted|output|rf|tx) )*(output )?power|peak'
average_power: '((max(imum|\.)?|measured|total|conducted) )*(average|avg\.?|rms) ((conducted|output) )*power|average'
density: '((max(imum|\.)?|measured|total|peak|power|spectral) )*(density|psd)'
six_db: '(-?6 ?db|dts|six db)( (bandwidth|bw))?'
twenty_db: '(-?20 ?db|twenty db)( (bandwidth|bw))?'
out_of_band: 'out[- ]of[- ]band( emissions?)?|conducted spurious( emissions?)?'
# These say nothing that a result could take.
ignore: 'ch(annel|\.)?( (no\.?|number))?|no\.?|#|(.* )?limit|margin|99 ?% (occupied )?(bandwidth|bw|obw)'
# Every cell of such a column must say that its row passes.
verdict: 'result|verdict|pass ?/ ?fail|conclusion'
# Its cells are held to what a note is.
remark: 'remarks?|notes?|comments?'
